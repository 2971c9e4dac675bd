namespace AdaptiveScheduling.Tables;

/// <summary>τ and ξ at mean 1 for one (SCV, ω) node, over (r, k, age).</summary>
/// <param name="Scv">The node's SCV.</param>
/// <param name="IdleWeight">The node's ω.</param>
/// <param name="MaxAge">Age m of M is MaxAge × (m / (M − 1))².</param>
/// <param name="LastRemaining">The last r that is stored. Beyond it τ stays as it is.</param>
/// <param name="Growth">What each client beyond it adds to ξ.</param>
/// <param name="Cells">τ then ξ, for each age within each k within each r from 0.</param>
internal sealed record Block(double Scv, double IdleWeight, double MaxAge, int LastRemaining, double Growth, float[] Cells);
