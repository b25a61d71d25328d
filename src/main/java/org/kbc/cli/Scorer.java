package org.kbc.cli;

import org.kbc.tree.Result;

/** What the prompt needs of KBC. */
interface Scorer {
  Result score(String title);

  /** Uses this contact from now on, in this run and later ones. */
  void rememberContact(String contact);
}
