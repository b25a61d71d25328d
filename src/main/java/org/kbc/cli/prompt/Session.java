package org.kbc.cli.prompt;

import org.kbc.tree.Result;

/** What the prompt needs of KBC. */
interface Session {
  Result score(String title);

  Reply.Explained explain(String title);

  /** Uses this contact from now on, in this run and later ones. */
  void rememberContact(String contact);
}
