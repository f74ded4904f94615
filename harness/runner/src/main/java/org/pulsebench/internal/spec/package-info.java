/**
 * The spec: its keys, their rules, and the sweeps and trials that it stands for. It reads no
 * dataset, and uses {@code settings}.
 */
package org.pulsebench.internal.spec;
