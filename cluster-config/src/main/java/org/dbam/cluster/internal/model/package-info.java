/** The form in which a model travels to members. */
@NullMarked
package org.dbam.cluster.internal.model;

import org.jspecify.annotations.NullMarked;
