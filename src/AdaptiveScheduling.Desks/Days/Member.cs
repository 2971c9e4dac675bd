namespace AdaptiveScheduling.Desks.Days;

/// <summary>The names of the members that a desk itself reads or writes.</summary>
internal static class Member
{
    public const string Label = "label";
    public const string Kind = "kind";
    public const string Server = "server";
    public const string EligibleServers = "eligibleServers";
    public const string Minutes = "minutes";
    public const string Appointment = "appointment";
    public const string BookedFor = "bookedFor";
    public const string TimesMoved = "timesMoved";
    public const string ArrivedAt = "arrivedAt";
    public const string StartedAt = "startedAt";
    public const string FinishedAt = "finishedAt";
    public const string Absent = "absent";
    public const string NotBefore = "notBefore";
    public const string NotAfter = "notAfter";

    public const string OpensAt = "opensAt";
    public const string ClosesAt = "closesAt";
    public const string Servers = "servers";
    public const string Closed = "closed";

    /// <summary>What has happened to a client, as against what is planned.</summary>
    public static readonly string[] Facts = [ArrivedAt, StartedAt, FinishedAt];
}
