/** The BERT encoder and its heads, behind {@link Classifier}. Internal. */
@NullMarked
package org.kbc.model;

import org.jspecify.annotations.NullMarked;
