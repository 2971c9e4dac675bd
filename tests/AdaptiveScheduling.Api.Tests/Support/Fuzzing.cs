namespace AdaptiveScheduling.Api.Tests.Support;

public static class Fuzzing
{
    /// <summary>Set FUZZ_ROUNDS for a longer hunt.</summary>
    public static int Rounds { get; } = int.Parse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "150", provider: null);

    /// <summary>An answer or a refusal: no 500 and no time-out. JSON has no NaN, so a body that parses holds none.</summary>
    public static bool IsFine(Answer answer) => answer.Status == HttpStatusCode.OK
        ? JsonNode.Parse(answer.Text) is JsonObject
        : (int)answer.Status is 400 or 422 && answer.Problem(answer.Status) is not null;
}
