using System.Runtime.InteropServices;
using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// Clients are called in the order of the list: one who is not due yet keeps their servers from those behind. Only a longer
/// notice, or a latest time, gets a client told before them.
/// </summary>
internal sealed class CallOrder(Setup setup)
{
    private readonly List<int> _passed = [], _heldBack = [];
    private readonly bool _hasDeadlines = setup.Clients.Any(client => double.IsFinite(client.NotAfter));
    private ServerSet _kept;
    private double _workPassed, _shortestNotice;

    /// <summary>Those earlier in the list who are not due yet, as far as anyone could be told before them.</summary>
    public ReadOnlySpan<int> Passed => CollectionsMarshal.AsSpan(_passed);

    /// <summary>Those earlier in the list who cannot come yet.</summary>
    public ReadOnlySpan<int> HeldBack => CollectionsMarshal.AsSpan(_heldBack);

    /// <summary>Whether nobody further down the list can be due.</summary>
    public bool AreOver => _kept.Count == setup.ServerCount && !CouldOutrun(setup.LongestNotice) && !_hasDeadlines;

    public void Begin()
    {
        _passed.Clear();
        _heldBack.Clear();
        (_kept, _workPassed, _shortestNotice) = (ServerSet.None, 0, double.PositiveInfinity);
    }

    public void HoldBack(int client) => _heldBack.Add(client);

    public void Pass(int client)
    {
        var visitor = setup.Clients[client];
        _kept |= visitor.Servers;
        _shortestNotice = Math.Min(_shortestNotice, visitor.Notice);
        if (CouldOutrun(setup.LongestNotice))
        {
            _passed.Add(client);
        }

        _workPassed += visitor.Work;
    }

    /// <summary>
    /// The client's servers whom nobody earlier in the list is waiting for, and who may start them at this time.
    /// </summary>
    public ServerSet ServersLeftFor(int client, double time)
    {
        var left = ServerSet.None;
        foreach (var server in setup.Clients[client].Servers.Without(_kept))
        {
            left |= setup.MayStart(server, client, time) ? ServerSet.Only(server) : ServerSet.None;
        }

        return left;
    }

    public bool MustBeToldOutOfTurn(int client, in CallWindow window) =>
        CouldOutrun(setup.Clients[client].Notice) || IsLastChance(client, window);

    private bool IsLastChance(int client, in CallWindow window) =>
        double.IsFinite(setup.Clients[client].NotAfter) && window.IsDue(Deadlines.Cap(setup, client, double.MaxValue));

    /// <summary>
    /// Whether the extra notice spans the work of those passed, even if that took only half as long as expected.
    /// </summary>
    private bool CouldOutrun(double notice) => 2 * setup.ServerCount * (notice - _shortestNotice) > _workPassed;
}
