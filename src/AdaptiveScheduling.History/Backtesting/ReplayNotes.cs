namespace AdaptiveScheduling.History.Backtesting;

/// <summary>All that a backtest may say of itself. A member's name is the note's code, which programs rely on.</summary>
internal static class ReplayNotes
{
    // Assumptions.
    public static Note AllCome => new("Every client is punctual, and there are no no-shows or walk-ins.");
    public static Note PunctualClients => new(
        "Every client is punctual, whatever time they are given, and the same clients stay away. Walk-ins come unannounced "
        + "where the log's own bookings are kept; every other policy gives them a time too.");
    public static Note RealLateness => new(
        "Each client is as early or as late as they really were, whatever time they are given, and the same clients stay away. "
        + "Walk-ins come unannounced where the log's own bookings are kept; every other policy gives them a time too.");
    public static Note RealDurations => new(
        "Durations are unaffected by the schedule: each visit takes as long as it really did.");
    public static Note RealDurationsInOrder => new(
        "Durations are unaffected by the schedule: each visit takes as long as it really did, in the order that it really had.");
    public static Note OneServer => new(
        "One server sees the day's clients without a break, and knows at the start of the day who is coming.");
    public static Note PooledServers => new(
        "All servers of a date share one queue from its opening to its end without a break, and know at the start of the day "
        + "who is coming.");
    public static Note PauseEndsDay => new("A pause of {minutes:0.#} minutes or more begins a new day.");
    public static Note GivenTurnover => new("After each visit its server needs {minutes:0.#} minutes of turnover.");
    public static Note LearntTurnover => new(
        "After each visit its server needs {minutes:0.#} minutes of turnover, as the earlier half shows.");
    public static Note PaceFromPast => new(
        "A client's pace is learnt from their visits on earlier days only. Equal slots do not use it.");
    public static Note Notice => new(
        "Policies that call clients without a notice may do so at the last moment. Those with one always give it.");
    public static Note AgainstBookings => new(
        "Savings are given against the log's own bookings, and against equal slots of one mean duration.");
    public static Note AgainstFirstBookings => new(
        "Savings are given against the log's own bookings before any move, and against equal slots of one mean duration.");
    public static Note AgainstEqualSlots => new(
        "Savings are against equal slots of one mean duration, not against the appointment times that were really used.");
    public static Note IndependentDays => new(
        "The confidence intervals treat days as independent, and the fit on the earlier half as given.");

    // Warnings.
    public static Note FewEarlierVisits => new("The earlier half has {count:visit}, too few to trust its fit.");
    public static Note PooledGroups => new(
        "Planned with the overall fit, having under {least} visits in the earlier half: {groups}.");
    public static Note SmallGroups => new("Too small to trust, having under {least} visits in the earlier half: {groups}.");
    public static Note SampledDays => new(
        "To stay within the work limit, a random sample of {count:N0} of the later half's {total:N0} days was replayed. The "
        + "intervals are those of the sample, and wider for it.");
    public static Note FewDays => new("The replay has {count:day}, too few to trust the savings.");
    public static Note FarFromLog => new(
        "The replay is far from what happened: a client waited {waited:0.0} minutes and a day lasted {lasted:0}, where the "
        + "same bookings replayed give {replayedWait:0.0} and {replayedDay:0}. Late openings, breaks or other work may be "
        + "missing from it. Check turnoverMinutes and serverColumn.");
    public static Note TurnoverHoldsIdle => new(
        "The turnover of {minutes:0.#} minutes is the usual gap between visits, which may include idle time. Set "
        + "turnoverMinutes if you know it.");
    public static Note LongPauses => new(
        "{count:N0} of {total:day} have a pause of {minutes:0} minutes or more with nobody due. It counts as idle time, and "
        + "policies that set their own times work through it. If it is a break, set breakMinutes.");
    public static Note NoLoneServerPolicies => new(
        "The two policies that call clients without a notice are for one server, and were left out.");
    public static Note NoSolvedPolicies => new(
        "The two policies that call clients without a notice are for one server, and were left out. So was the best fixed "
        + "schedule, which would pass the work limit.");
    public static Note UnheededWeights => new(
        "The weights of delay and overtime count in every policy's cost. They change the times only of the best adaptive "
        + "policy and of those with a notice, and overtime also those of the best fixed schedule.");
}
