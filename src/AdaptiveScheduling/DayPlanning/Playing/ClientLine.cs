namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>A line of clients. They mostly join near its end and leave near its head, and both are cheap.</summary>
internal sealed class ClientLine(int capacity)
{
    private readonly int[] _clients = new int[capacity];
    private int _head, _tail;

    public int Count => _tail - _head;

    public bool IsEmpty => _head == _tail;

    public ReadOnlySpan<int> All => _clients.AsSpan(_head, Count);

    public int this[int place] => _clients[_head + place];

    public void Insert(int place, int client)
    {
        if (_tail == _clients.Length)
        {
            CopyFrom(this);
        }

        for (var at = _tail++; at > _head + place; at--)
        {
            _clients[at] = _clients[at - 1];
        }

        _clients[_head + place] = client;
    }

    public void Remove(int client)
    {
        var carried = _clients[_head];
        for (var at = ++_head; carried != client; at++)
        {
            (carried, _clients[at]) = (_clients[at], carried);
        }
    }

    public void CopyFrom(ClientLine other)
    {
        other.All.CopyTo(_clients);
        (_head, _tail) = (0, other.Count);
    }
}
