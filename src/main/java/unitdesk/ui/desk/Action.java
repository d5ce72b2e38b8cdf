package unitdesk.ui.desk;

/** Something that the user can ask for, under the words of its button. */
public record Action(String label, Runnable run) {}
