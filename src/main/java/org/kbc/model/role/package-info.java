/** Finds an article's candidate links, has the encoder read their mentions, and calibrates the result. Internal. */
@NullMarked
package org.kbc.model.role;

import org.jspecify.annotations.NullMarked;
