/** The default method: finds an article's links, and gives each a role, a confidence and a share. Internal. */
@NullMarked
package org.kbc.method.essential;

import org.jspecify.annotations.NullMarked;
