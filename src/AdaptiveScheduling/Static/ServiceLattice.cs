using System.Runtime.InteropServices;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>A service time on an even lattice that keeps its mean. Cells are computed as far as they are asked for.</summary>
internal sealed class ServiceLattice(ServiceTime service, double step)
{
    private readonly List<double> _mass = [];
    private readonly List<Point> _points = [new(1, service.Mean, 0)];
    private Tail _last = new(0, service.Mean);

    /// <summary>The chance of each lattice point, up to the last that has been reached or matters.</summary>
    public ReadOnlySpan<double> Mass => CollectionsMarshal.AsSpan(_mass);

    public Point this[int index] => index < _points.Count ? _points[index] : default;

    public void Reach(int index)
    {
        while (_points.Count <= index && _last.StopLoss > 1e-9 * service.Mean)
        {
            var next = service.TailAt(_points.Count * step);
            var (cell, from) = (CellWeights.Between(_last, next, step), _points[^1]);
            _mass.Add(from.MassFromBelow + from.Survival * cell.FinishesAtStart);
            _points.Add(new(next.Survival, next.StopLoss, from.Survival * cell.FinishesAtEnd));
            _last = next;
            if (_last.StopLoss <= 1e-9 * service.Mean)
            {
                _mass.Add(_points[^1].MassFromBelow);
            }
        }
    }

    /// <summary>P(B &gt; y), E(B − y)⁺, and the part of the point's mass that comes from the cell below it.</summary>
    public readonly record struct Point(double Survival, double StopLoss, double MassFromBelow);
}
