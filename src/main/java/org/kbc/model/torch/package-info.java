/** The reference engine, and the one that trains: the encoder in DJL's PyTorch operations. Internal. */
@NullMarked
package org.kbc.model.torch;

import org.jspecify.annotations.NullMarked;
