package org.kbc.source.live;

import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;

/**
 * The revision that a title is to give, whatever the wiki has under it now.
 *
 * @param page what to call the page, or null for the title that it has today
 * @param fragment the section that the title's redirect named, or empty
 */
public record Pin(long revision, @Nullable Title page, String fragment) { }
