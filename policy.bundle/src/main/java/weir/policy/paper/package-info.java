/**
 * The policies of X. Chen, W. Ni, T. Chen, I. B. Collings, X. Wang, R. P. Liu and G. B. Giannakis,
 * "Multi-Timescale Online Optimization of Network Function Virtualization for Service Chaining".
 */
@NullMarked
package weir.policy.paper;

import org.jspecify.annotations.NullMarked;
