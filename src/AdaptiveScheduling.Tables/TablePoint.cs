namespace AdaptiveScheduling.Tables;

/// <summary>A state of identical phase-type clients, at mean 1.</summary>
/// <param name="Scv">The SCV of a service.</param>
/// <param name="IdleWeight">ω.</param>
/// <param name="Remaining">r = n − i: the clients still to come.</param>
/// <param name="InSystem">k.</param>
/// <param name="Age">u, in means.</param>
internal readonly record struct TablePoint(double Scv, double IdleWeight, int Remaining, int InSystem, double Age);
