/**
 * What every view says of a stored run: the order of its methods, the leaderboard and the verdict
 * in words. It reads results, and computes no statistics.
 */
package org.pulsebench.internal.ranking;
