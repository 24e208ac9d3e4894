/** Plug-ins for D-BAM. Each is listed in {@code META-INF/services}. */
@NullMarked
package org.example.starter;

import org.jspecify.annotations.NullMarked;
