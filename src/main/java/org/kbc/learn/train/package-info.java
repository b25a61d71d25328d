/** Fine-tuning and matching-the-blanks pretraining, in PyTorch through DJL. Internal. */
@NullMarked
package org.kbc.learn.train;

import org.jspecify.annotations.NullMarked;
