/** Work on all articles of a source at once: analysing them into the store, and reading them back. Internal. */
@NullMarked
package org.kbc.corpus;

import org.jspecify.annotations.NullMarked;
