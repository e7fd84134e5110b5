package io.actino.host.internal.plugins;

import java.util.List;

/**
 * What a user should know of a part or a scheme.
 *
 * @param summary one line
 * @param source the paper, or an empty string
 * @param validity the range in which it holds, or an empty string
 * @param limits its known weaknesses
 */
public record About(String summary, String source, String validity, List<String> limits) {}
