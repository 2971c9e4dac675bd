using System.Text;
using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Words;
using Hl7.Fhir.Model;
using NodaTime;
using Instant = NodaTime.Instant;

namespace AdaptiveScheduling.Import.Bookings.Fhir;

/// <summary>Takes the bookings from a FHIR R4 Bundle of Appointments. No reference or link is ever followed.</summary>
internal sealed class FhirBookings(BookingOptions options)
{
    // They are all held, since any of them may be a later version of another.
    private const int MostEntries = 200_000;

    private readonly BookingDates days = new(options, "entry");
    private readonly List<FhirAppointment> appointments = [];
    private readonly Dictionary<string, FhirPerson> people = [];
    private readonly FhirGaps gaps = new();
    private int entries;

    public static async Task<List<BookingList>> ReadAsync(
        UploadStream upload, BookingOptions options, CancellationToken cancellation)
    {
        var text = new UploadText(upload, options.Encoding);
        await using var transcoded = Encoding.CreateTranscodingStream(upload, text.Encoding, Encoding.UTF8, leaveOpen: true);
        await using var utf8 = await BlockStream.CopyAsync(transcoded, cancellation);
        var bookings = new FhirBookings(options);
        var reader = new FhirEntries(part => bookings.Take(part, bookings.gaps), bookings.gaps, cancellation);
        Action<BlockStream> read = text.Head.AsSpan().TrimStart() is ['<', ..] ? reader.ReadXml : reader.ReadJson;
        try
        {
            read(utf8);
        }
        catch (Exception error) when (error is not (LogException or OperationCanceledException or OutOfMemoryException))
        {
            // The SDK throws on a member of the wrong shape only when that is read, and in many ways.
            throw new LogException(
                LogFault.UnreadableFile,
                $"Entry {Math.Max(1, bookings.entries)} of the bundle, or the next, is not valid FHIR R4.");
        }

        return bookings.Finish(text);
    }

    private void Take(Base part, FhirGaps search)
    {
        if (part is Bundle.LinkComponent link)
        {
            search.Take(link);
            return;
        }

        if (++entries > MostEntries)
        {
            throw new LogException(
                LogFault.TooManyRows, $"The bundle has more than {MostEntries:N0} entries. Search for one day's appointments.");
        }

        var entry = (Bundle.EntryComponent)part;
        search.Take(entry, entries);
        if (entry.Resource is Appointment || FhirAppointment.DeletedBy(entry) is not null)
        {
            appointments.Add(new FhirAppointment(entry, entries));
        }
        else if (entry.Resource is Bundle answer)
        {
            // The answer to a batch holds a bundle for each search.
            var nested = new FhirGaps();
            answer.Link.Concat<Base>(answer.Entry).ToList().ForEach(each => Take(each, nested));
            nested.EndPage(long.TryParse(answer.TotalElement.Text(), out var total) ? total : null);
            search.Add(nested);
        }
        else if (FhirPerson.Of(entry.Resource) is { } person)
        {
            string[] keys =
            [
                $"{person.Type}/{entry.Resource!.IdElement.Text()}", Target.Of(entry.FullUrlElement.Text() ?? "#").Key,
                .. person.Identifiers.SelectMany(identifier => identifier.Keys(person.Type).Concat(identifier.Keys(type: null))),
            ];
            Array.ForEach(keys, key => people[key] = person with { Identifiers = [] });
        }
    }

    private List<BookingList> Finish(UploadText text)
    {
        var byKey = appointments.SelectMany(each => each.Keys.Select(key => (key, each.Id))).DistinctBy(each => each.key)
            .ToDictionary();
        var byId = appointments.GroupBy(each => byKey.GetValueOrDefault(each.Deletes?.Key ?? "") ?? each.Id ?? (object)each);
        foreach (var versions in byId)
        {
            var latestFirst = LatestFirst([.. versions]);
            Add(
                latestFirst.Find(version => version.Deletes is null) ?? latestFirst[0],
                isDeleted: latestFirst[0].Deletes is not null);
            latestFirst[1..].ForEach(older => days.Skip(BookingSkip.Duplicate, older.Entry));
        }

        days.IsIncomplete = gaps.Causes.Any();
        Note[] notes =
        [
            .. gaps.Causes,
            .. appointments.Count == 0 ? [Notes.NoAppointments] : Array.Empty<Note>(),
            .. options.NoteOnUnused("a FHIR bundle"),
            .. text.Notes,
        ];
        return days.Finish(new BookingsReadAs(FileFormat.Fhir) { Encoding = text.EncodingName }, [], notes);
    }

    /// <summary>
    /// By whatever all the versions have. Failing that they stay as they are, for a history has the newest first.
    /// </summary>
    private List<FhirAppointment> LatestFirst(List<FhirAppointment> versions)
    {
        var areCounted = versions.TrueForAll(each => each.Version is not null);
        var areTimed = versions.TrueForAll(each => each.Deletes is null || each.Updated.IsDated);
        return [.. versions.OrderByDescending(each =>
            (areCounted ? each.Version : null, areTimed ? InstantOf(each.Updated) : null))];
    }

    private void Add(FhirAppointment appointment, bool isDeleted)
    {
        var status = isDeleted ? Status.Cancelled : StatusWords.Of(appointment.Status);
        if (InstantOf(appointment.Start) is not { } start)
        {
            AddUntimed(appointment, Booking.SkipOf(status));
            return;
        }

        var booking = new Booking(appointment.Entry, Instant.FromUnixTimeSeconds(start.ToUnixTimeSeconds()))
        {
            SourceId = appointment.Id,
            Server = ServerOf(appointment),
            Kind = appointment.Kind,
            Minutes = appointment.Minutes ?? (InstantOf(appointment.End) - start)?.TotalMinutes,
            Status = status,
        };
        if (!days.Admits(booking.Start, booking.Row))
        {
            return;
        }

        days.NoteBook.AddIf(status == Status.Unknown, Notes.UnknownFhirStatus, appointment.Entry);
        foreach (var patient in PatientsOf(appointment).DefaultIfEmpty())
        {
            days.Add(patient is null ? booking with { Title = appointment.Description } : booking with
            {
                Name = NameOf(patient),
                Person = patient.Target?.Key,
                Contact = PersonOf(patient)?.Contact,
                Status = patient.HasDeclined ? Status.Cancelled : status,
            });
        }
    }

    private void AddUntimed(FhirAppointment appointment, BookingSkip? skip)
    {
        if (skip == BookingSkip.Cancelled && appointment.Id is { } id)
        {
            days.CancelUndated(id, appointment.Entry);
            return;
        }

        days.Skip(
            skip ?? appointment.Start.Kind switch
            {
                ValueKind.Missing => BookingSkip.MissingTime,
                ValueKind.Date => BookingSkip.AllDay,
                _ => BookingSkip.UnreadableTime,
            },
            appointment.Entry);
    }

    /// <summary>Every patient. Where none is said to be one, it is the first whom nothing shows to be something else.</summary>
    private IEnumerable<Participant> PatientsOf(FhirAppointment appointment) =>
        appointment.Participants.Where(each => TypeOf(each) == nameof(Patient)).ToList() is [_, ..] patients
            ? patients
            : appointment.Participants.Where(each => TypeOf(each) is null && !each.Performs).Take(1);

    private string? ServerOf(FhirAppointment appointment) => appointment.Participants
        .Where(each => !each.HasDeclined
            && (TypeOf(each) is { } type ? type is nameof(Practitioner) or nameof(PractitionerRole) : each.Performs))
        .OrderByDescending(each => each.Performs)
        .Select(server => NameOf(server) ?? server.Target?.Id)
        .FirstOrDefault();

    private string? TypeOf(Participant participant) => participant.Type ?? PersonOf(participant)?.Type;

    /// <summary>A role leads to its practitioner, so a name may be two references away.</summary>
    private string? NameOf(Participant participant) =>
        participant.Name ?? PersonOf(participant)?.Name ?? Find(PersonOf(participant)?.Holder)?.Name;

    private FhirPerson? PersonOf(Participant participant) => participant.Contained ?? Find(participant.Target);

    private FhirPerson? Find(Target? target) => target is null ? null : people.GetValueOrDefault(target.Key);

    private Instant? InstantOf(Value time)
    {
        if (time.Kind != ValueKind.DateTime)
        {
            return null;
        }

        var local = LocalDateTime.FromDateTime(SerialTime.TimeOf(Math.Floor(time.Amount)))
            .PlusTicks((long)Math.Round(time.Amount % 1 * TimeSpan.TicksPerSecond));
        return time.OffsetMinutes is { } offset
            ? local.WithOffset(Offset.FromSeconds(offset * 60)).ToInstant()
            : options.Zone.AtLeniently(local).ToInstant();
    }
}
