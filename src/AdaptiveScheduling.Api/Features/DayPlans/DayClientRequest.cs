using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Api.Features.DayPlans;

/// <summary>What is on record about one client.</summary>
internal sealed record DayClientRequest : ClientTerms
{
    public DayClientRequest()
    {
    }

    [SetsRequiredMembers]
    public DayClientRequest(string id, ClientTerms terms)
        : base(terms) => Id = id;

    /// <summary>Unique within the day. It comes back in the answer, and is never logged.</summary>
    [Length(1, 200)]
    public required string Id { get; init; }

    public DayClient Check(string path, ServiceTime? common, Timestamps times, FieldErrors errors) =>
        new(Id, ServiceTime is null ? common : ServiceTime.Check($"{path}.serviceTime", errors))
        {
            Appointment = times.Read(Appointment, $"{path}.appointment", Id),
            ArrivedAt = times.Read(ArrivedAt, $"{path}.arrivedAt", Id),
            StartedAt = times.Read(StartedAt, $"{path}.startedAt", Id),
            FinishedAt = times.Read(FinishedAt, $"{path}.finishedAt", Id),
            Absent = Absent ?? false,
            NoShowProbability = NoShowProbability ?? 0,
            Server = Server,
            EligibleServers = EligibleServers,
            Priority = Priority ?? 0,
            NoticeMinutes = NoticeMinutes,
            TurnoverMinutes = TurnoverMinutes,
            NotBefore = times.Read(NotBefore, $"{path}.notBefore", Id),
            NotAfter = times.Read(NotAfter, $"{path}.notAfter", Id),
            BookedFor = times.Read(BookedFor, $"{path}.bookedFor", Id),
            TimesMoved = TimesMoved ?? 0,
            Movable = Movable ?? true,
        };
}
