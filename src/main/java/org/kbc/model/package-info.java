/** The BERT encoder, its heads and its engines. It knows tokens, not articles. Internal. */
@NullMarked
package org.kbc.model;

import org.jspecify.annotations.NullMarked;
