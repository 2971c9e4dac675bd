using AdaptiveScheduling.History.Tests.Support;

namespace AdaptiveScheduling.History.Tests.Reading;

/// <summary>Rows that have a length and yet are no visit, and visits that take two rows.</summary>
public class RowChoiceTests
{
    [Theory]
    [InlineData("Status", "Completed", "Cancelled by client", "Cancelled")]
    [InlineData("Appointment status", "Arrived", "DNA", "NoShow")]
    [InlineData("Outcome", "Seen", "Did not attend", "NoShow")]
    [InlineData("Status", "fulfilled", "entered-in-error", "Cancelled")]
    [InlineData("AptStatus", "Complete", "Cxl", "Cancelled")]
    [InlineData("Estado", "Atendido", "No asistió", "NoShow")]
    [InlineData("Situação", "Atendido", "Falta", "NoShow")]
    [InlineData("Statut du RDV", "Vu", "Absent excusé", "Cancelled")]
    [InlineData("apptstatus", "Complete", "Broken", "Cancelled")]
    [InlineData("状态", "已完成", "爽约", "NoShow")]
    [InlineData("Outcome", "Seen", "Absent", "NoShow")]
    [InlineData("Result", "Answered", "Abandoned", "Cancelled")]
    [InlineData("Remarks", "", "No-show", "NoShow")]
    [InlineData("Canceled", "no", "yes", "Cancelled")]
    [InlineData("Cancelled at", "", "2026-03-01 10:00", "Cancelled")]
    [InlineData("is_no_show", "0", "1", "NoShow")]
    [InlineData("Attended", "TRUE", "FALSE", "NoShow")]
    [InlineData("Patient No Show", "N", "Y", "NoShow")]
    [InlineData("NO_SHOW_IND", "N", "Y", "NoShow")]
    [InlineData("CANCELLED_YN", "N", "Y", "Cancelled")]
    [InlineData("Status", "Seen", "Not seen", "NoShow")]
    [InlineData("Status", "Arrived", "Never arrived", "NoShow")]
    public async Task Bookings_that_were_not_kept_are_counted_apart(string header, string kept, string other, string reason)
    {
        var log = await Logs.Read($"Minutes,{header}\n10,{kept}\n60,{other}\n20,{kept}\n");

        Assert.Equal([10, 20], log.Minutes());
        Assert.Equal(($"{reason} 3", header), (log.Skips(), Assert.Single(log.ReadAs.StatusColumns)));
    }

    [Theory]
    [InlineData("Test", "Blood", "DNA")]
    [InlineData("Reason", "Question", "Cancellation")]
    [InlineData("Payment status", "Paid", "Cancelled")]
    [InlineData("Status", "Approved", "Declined")]
    [InlineData("Outcome", "Discharged", "Surgery postponed")]
    [InlineData("Result", "Present", "Absent")]
    [InlineData("No show", "0", "3")]
    [InlineData("Status", "Done", "Not cancelled")]
    public async Task A_word_that_only_looks_like_a_status_loses_no_visit(string header, string one, string other) =>
        Assert.Equal([10, 60], (await Logs.Read($"Minutes,{header}\n10,{one}\n60,{other}\n")).Minutes());

    [Theory]
    [InlineData("Attended,Cancelled", "Yes,No", "No,Yes", "No,No")]
    [InlineData("Status,Cancelled", "Seen,", "Not seen,x", "Not seen,")]
    public async Task Whoever_cancelled_is_no_no_show(string headers, string seen, string cancelled, string missed) =>
        Assert.Equal(
            "Cancelled 3; NoShow 4",
            (await Logs.Read($"Minutes,{headers}\n10,{seen}\n,{cancelled}\n,{missed}\n20,{seen}\n")).Skips());

    [Theory]
    [InlineData("Not completed")]
    [InlineData("Incomplete")]
    public async Task A_visit_that_is_not_complete_is_named_as_a_doubt(string status) =>
        Assert.Contains(
            status, (await Logs.Read($"Minutes,Status\n10,Completed\n60,{status}\n")).OnlyNote("unknownStatuses")["statuses"]);

    [Fact]
    public async Task What_is_cancelled_beside_a_completed_visit_is_something_else() => Assert.Equal(
        [10, 60], (await Logs.Read("Minutes,Status,Follow-up\n10,Completed,Booked\n60,Completed,Cancelled\n")).Minutes());

    [Fact]
    public async Task A_status_that_only_its_labels_speak_for_is_named() => Assert.Contains(
        "'Membership'",
        (await Logs.Read("Minutes,Membership\n10,Active\n20,Active\n60,Cancelled\n")).OnlyNote("unheadedStatus")["column"]);

    [Theory]
    [InlineData("Checked in", "Checked out")]
    [InlineData("Waiting start", "Waiting end")]
    public async Task A_stay_or_a_wait_is_a_visit_only_where_no_service_is_logged(string from, string to)
    {
        var around = $"Visit,Event,Time\n1,{from},8:50\n1,{to},9:30\n2,{from},9:40\n2,{to},10:30\n";
        const string Services = "1,Consult started,9:02\n1,Consult ended,9:22\n2,Consult started,9:50\n2,Consult ended,10:01\n";

        var (both, stays) = (await Logs.Read(around + Services), await Logs.Read(around));

        Assert.Equal([20, 11], both.Minutes());
        Assert.Equal([40, 50], stays.Minutes());
        Assert.Contains(stays.Notes, note => note.Code == "onlyStays");
    }

    [Fact]
    public async Task Several_kinds_of_event_pair_are_named()
    {
        var log = await Logs.Read("Visit,Event,Time\n1,Scan start,8:50\n1,Scan end,9:01\n1,Talk start,9:02\n1,Talk end,9:22\n");

        Assert.Contains(log.Notes, note => note.Code == "everyActivity" && note.Values["column"] == "'Event'");
    }

    [Theory]
    [InlineData("a, c", true, "FilteredOut 3 5")]
    [InlineData("b", false, "FilteredOut 3")]
    [InlineData("Smith, J", false, "FilteredOut 5")]
    public async Task Rows_are_kept_or_dropped_by_their_value(string values, bool keeps, string skips)
    {
        var log = await Logs.Read("Site,Minutes\nA,1\nB,2\nC,3\n\"Smith, J\",4\n", new() { Filter = new("Site", values, keeps) });

        Assert.Equal(skips, log.Skips());
        Assert.Empty(log.Notes);
    }

    [Fact]
    public async Task A_value_that_no_row_has_is_named()
    {
        const string File = "Site,Minutes\nA,1\nB,2\n";

        Assert.Contains(
            "'X'", (await Logs.Read(File, new() { Filter = new("Site", "X", false) })).OnlyNote("unmatchedFilter")["wanted"]);
        Assert.Equal("filterColumn", (await Logs.Refusal(File, new() { Filter = new("Site", "X", true) })).Option);
    }

    [Fact]
    public async Task A_process_mining_export_is_paired_by_case_and_activity()
    {
        var log = await Logs.Read("""
            case:concept:name,concept:name,lifecycle:transition,time:timestamp
            1,Consult,schedule,2026-03-02T08:00:00+01:00
            1,Consult,start,2026-03-02T09:00:00+01:00
            2,Consult,complete,2026-03-02T09:25:00+01:00
            2,Consult,start,2026-03-02T09:05:00+01:00
            1,Scan,start,2026-03-02T09:08:00+01:00
            1,Consult,complete,2026-03-02T09:10:00+01:00
            1,Scan,complete,2026-03-02T09:38:00+01:00
            3,Consult,start,2026-03-02T09:40:00+01:00
            """);

        Assert.Equal([10, 20, 30], log.Minutes());
        Assert.Equal("MissingDuration 9; FinishRow 4 7 8; OtherEvent 2", log.Skips());
        Assert.Equal(("lifecycle:transition", "case:concept:name"), (log.ReadAs.EventColumn, log.ReadAs.CaseColumn));
        Assert.Equal("everyActivity", log.Notes[0].Code);
    }

    [Fact]
    public async Task An_audit_trail_of_statuses_is_an_event_log()
    {
        var log = await Logs.Read("""
            Appointment ID,New status,Changed at
            1,Arrived,2026-03-02 08:50
            1,In progress,2026-03-02 09:00
            1,Completed,2026-03-02 09:10
            2,In progress,2026-03-02 09:12
            2,Completed,2026-03-02 09:32
            """);

        Assert.Equal([10, 20], log.Minutes());
    }

    [Fact]
    public async Task Events_may_name_what_they_start_and_have_only_a_time_of_day()
    {
        var log = await Logs.Read("""
            Date,Time,Patient,Event
            2026-03-02,8:50,p,Checked in
            2026-03-02,9:00,p,Consultation started
            2026-03-02,9:10,p,Consultation ended
            2026-03-03,9:00,p,Consultation started
            2026-03-03,9:20,p,Consultation ended
            """, Logs.WithDays);

        Assert.Equal("2026-03-02: 10 | 2026-03-03: 20", log.Diary());
    }
}
