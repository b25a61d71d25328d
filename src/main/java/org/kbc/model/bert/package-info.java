/** What every engine shares: a model's files, its weights, its tokens, and the passages that it reads. Internal. */
@NullMarked
package org.kbc.model.bert;

import org.jspecify.annotations.NullMarked;
