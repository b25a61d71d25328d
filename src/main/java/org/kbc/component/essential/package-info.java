/** Method {@code essential}: a role for every link, the article's kind, and its distinct works. Internal. */
@NullMarked
package org.kbc.component.essential;

import org.jspecify.annotations.NullMarked;
