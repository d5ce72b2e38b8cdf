package unitdesk.filing;

import unitdesk.unit.Internal;

/**
 * Why link data may not be a draft's.
 *
 * @param certain whether another policy is filed under it now, so that no reason can override it
 */
@Internal
public record Rival(String why, boolean certain) {}
