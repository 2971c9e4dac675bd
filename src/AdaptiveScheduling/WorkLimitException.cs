namespace AdaptiveScheduling;

/// <summary>The input is valid, but needs more work or memory than is allowed. The message says what to reduce.</summary>
/// <param name="message">What is too large, and what to reduce.</param>
public sealed class WorkLimitException(string message) : Exception(message)
{
    internal const string ReduceProblem = "Use fewer clients, a shorter queue, or service times that are closer in length.";

    internal static WorkLimitException TooMuchMemory() => new($"This needs too much memory. {ReduceProblem}");
}
