/**
 * Wikimedia's dumps as a source. {@link org.kbc.source.dump.Dumps} opens one on local disk; the other public types
 * read one from streams alone, for a job on a cluster. Internal.
 */
@NullMarked
package org.kbc.source.dump;

import org.jspecify.annotations.NullMarked;
