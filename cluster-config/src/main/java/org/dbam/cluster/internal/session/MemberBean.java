package org.dbam.cluster.internal.session;

import java.lang.management.ManagementFactory;
import javax.management.InstanceNotFoundException;
import javax.management.JMException;
import javax.management.ObjectName;

/** Shows a member in the platform's MBean server, which by itself opens no port. */
public final class MemberBean implements MemberMXBean, AutoCloseable {
  private final Host host;
  private final ObjectName name;

  private MemberBean(Host host, ObjectName name) {
    this.host = host;
    this.name = name;
  }

  /** Registers a member of a cluster. */
  public static MemberBean register(Host host, String cluster, int index) {
    String name = "org.dbam:type=Member,cluster=" + ObjectName.quote(cluster) + ",index=" + index;
    try {
      MemberBean bean = new MemberBean(host, new ObjectName(name));
      ManagementFactory.getPlatformMBeanServer().registerMBean(bean, bean.name);
      return bean;
    } catch (JMException e) {
      throw new IllegalStateException("cannot register " + name + ": " + e, e);
    }
  }

  @Override
  public void close() {
    try {
      ManagementFactory.getPlatformMBeanServer().unregisterMBean(name);
    } catch (InstanceNotFoundException ignored) {
      // It has been closed before.
    } catch (JMException e) {
      throw new IllegalStateException("cannot unregister " + name + ": " + e, e);
    }
  }

  @Override
  public boolean isUp() {
    return host.figures().up();
  }

  @Override
  public boolean isRunning() {
    return host.isRunning();
  }

  @Override
  public String getAddress() {
    return host.figures().address();
  }

  @Override
  public long getNodes() {
    return host.figures().nodes();
  }

  @Override
  public long getReactions() {
    return host.figures().reactions();
  }

  @Override
  public long getDistributed() {
    return host.figures().distributed();
  }

  @Override
  public long getAborts() {
    return host.figures().aborts();
  }

  @Override
  public long getMessagesSent() {
    return host.figures().messagesSent();
  }

  @Override
  public long getMessagesReceived() {
    return host.figures().messagesReceived();
  }

  @Override
  public long getBytesSent() {
    return host.figures().bytesSent();
  }

  @Override
  public long getBytesReceived() {
    return host.figures().bytesReceived();
  }

  @Override
  public long getHeapUsed() {
    return host.figures().heapUsed();
  }

  @Override
  public long getHeapMax() {
    return host.figures().heapMax();
  }
}
