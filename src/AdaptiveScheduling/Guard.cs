using System.Numerics;
using System.Runtime.CompilerServices;

namespace AdaptiveScheduling;

internal static class Guard
{
    /// <summary>Returns the value if it lies in the closed range. NaN never does.</summary>
    public static T InRange<T>(T value, T min, T max, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : INumber<T> =>
        value >= min && value <= max
            ? value
            : throw new ArgumentOutOfRangeException(name, value, FormattableString.Invariant($"Must be from {min} to {max}."));

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        InRange(value, 0, double.MaxValue, name);
}
