package io.actino.host.internal.scores.result;

/**
 * The mean of a quantity and its errors against a reference. A figure that is not known is NaN.
 *
 * @param largest the error of largest size, with its sign
 * @param largestColumn its column, from 0, or −1 if there is none
 */
public record Statistic(double mean, double bias, double rmse, double largest, long largestColumn) {}
