package org.kbc.source.live;

import java.time.Duration;
import org.kbc.common.BadInputException;

/**
 * How to behave towards a live wiki.
 *
 * @param contact how the wiki's operators can reach the user, or empty
 * @param delay from the start of one request to the start of the next
 */
public record LiveSettings(String contact, Duration delay) {
  public static final Duration DEFAULT_DELAY = Duration.ofSeconds(1);
  static final Duration LONGEST_DELAY = Duration.ofHours(1);
  private static final int LONGEST_CONTACT = 200;

  public LiveSettings {
    contact = contact.strip();
    if (contact.length() > LONGEST_CONTACT || contact.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException("`contact` must be one line of at most " + LONGEST_CONTACT + " characters");
    }
    if (delay.isNegative() || delay.compareTo(LONGEST_DELAY) > 0) {
      throw new BadInputException("`delay` must be from 0 to " + LONGEST_DELAY.toSeconds() + " seconds");
    }
  }
}
