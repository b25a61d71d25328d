/** The commands on a whole source: extract it, analyse it, rank its things. */
@NullMarked
package org.kbc.cli.dump;

import org.jspecify.annotations.NullMarked;
