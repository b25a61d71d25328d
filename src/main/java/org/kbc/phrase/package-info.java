/** Sentences, phrase groups, plurals, acronyms and entity marking. Internal. */
@NullMarked
package org.kbc.phrase;

import org.jspecify.annotations.NullMarked;
