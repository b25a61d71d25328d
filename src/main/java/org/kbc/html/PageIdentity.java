package org.kbc.html;

import java.util.Optional;
import org.kbc.article.Title;

/**
 * What a page says of itself.
 *
 * @param title the canonical title, after any redirect
 * @param revision its id, or 0 where the page does not say
 * @param url the canonical address, or empty where there is none
 * @param fragment the section named by the redirect that led here, or by this stub; else empty
 * @param redirectedFrom the redirect that the wiki followed to serve this page
 * @param redirectTarget where the page leads, if it is only the stub of a redirect
 */
public record PageIdentity(
    Title title,
    long revision,
    String url,
    String fragment,
    Optional<Title> redirectedFrom,
    Optional<Title> redirectTarget) { }
