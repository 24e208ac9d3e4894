package org.dbam.cluster.internal.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.dbam.partitioning.internal.transport.Message;

/**
 * Every class that some messages can carry, found by walking their declarations.
 *
 * <p>The classes are in order of name, so that all members give them the same numbers on the wire.
 */
public final class Protocol {
  /** The leaves that every Kryo has registered from the start, besides the primitives. */
  private static final Set<Class<?>> BUILT_IN =
      Set.of(
          String.class,
          Boolean.class,
          Byte.class,
          Character.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  private final Set<Class<?>> found = new HashSet<>();

  private Protocol() {}

  /**
   * Walks the given records and sealed interfaces.
   *
   * @throws IllegalArgumentException naming a component that cannot travel
   */
  public static Protocol of(List<Class<? extends Message>> messages) {
    Protocol protocol = new Protocol();
    messages.forEach(message -> protocol.visit(message, "a message"));
    return protocol;
  }

  /** Returns a short digest of all the declarations, which differs if the bytes sent could. */
  public String fingerprint() {
    CRC32 digest = new CRC32();
    for (Class<?> type : classes()) {
      Object[] parts = type.isRecord() ? type.getRecordComponents() : type.getEnumConstants();
      digest.update((type.getName() + Arrays.toString(parts)).getBytes(UTF_8));
    }
    return "%08x".formatted(digest.getValue());
  }

  /** Returns the records, enums, arrays and sealed types. */
  List<Class<?>> classes() {
    return found.stream().sorted(Comparator.comparing(Class::getName)).toList();
  }

  private void visit(Type type, String place) {
    if (type instanceof Class<?> plain) {
      if (plain.getTypeParameters().length > 0) {
        throw refusal(place, type, "lacks its type arguments");
      }
      visitClass(plain, place);
    } else if (type instanceof ParameterizedType generic) {
      visitClass(erasure(generic), place);
      for (Type argument : generic.getActualTypeArguments()) {
        visit(argument, place);
      }
    } else if (type instanceof GenericArrayType array) {
      if (array.getGenericComponentType() instanceof TypeVariable<?>) {
        throw refusal(place, type, "is an array of unknown class");
      }
      found.add(erasure(array));
      visit(array.getGenericComponentType(), place);
    } else if (type instanceof WildcardType wildcard) {
      visit(wildcard.getUpperBounds()[0], place);
    }
    // That leaves a type variable, whose argument is visited where its record is used.
  }

  private void visitClass(Class<?> type, String place) {
    if (type.isPrimitive() || BUILT_IN.contains(type) || type == List.class || !found.add(type)) {
      return;
    }
    if (type.isArray()) {
      visit(type.getComponentType(), place);
    } else if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        visit(component.getGenericType(), type.getName() + "." + component.getName());
      }
    } else if (!type.isEnum()) {
      visitCases(type, place);
    }
  }

  private void visitCases(Class<?> type, String place) {
    if (!type.isSealed() || !Modifier.isAbstract(type.getModifiers())) {
      throw refusal(
          place, type, "is not a primitive, string, enum, array, List, record or sealed interface");
    }
    for (Class<?> permitted : type.getPermittedSubclasses()) {
      visitClass(permitted, place);
    }
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    } else if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    return (Class<?>) type;
  }

  private static IllegalArgumentException refusal(String place, Type type, String reason) {
    return new IllegalArgumentException(
        "%s cannot travel between members: %s %s".formatted(place, type.getTypeName(), reason));
  }
}
