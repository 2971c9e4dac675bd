using System.Numerics.Tensors;
using AdaptiveScheduling.Numerics;

namespace AdaptiveScheduling.Static;

/// <summary>
/// One client's step of the Lindley recursion, on stop-loss functions, and its adjoint. With w(y) = E(wait − y)⁺ and
/// s(y) = E(wait + service − y)⁺, and x the gap after the previous client:
/// <code>
/// w(y) = s_previous(x + y)
/// s(y) = ∫₀ʸ w(y − b) dF(b) + P(B &gt; y)·w(0) + E(B − y)⁺
/// </code>
/// Both are smooth in the gap, and neither has to represent the chance of no wait at all. A client who
/// stays away adds no service, so with that chance s is w.
/// </summary>
/// <param name="service">The client's visit and turnover, at <paramref name="waitStep"/>.</param>
/// <param name="noShowChance">The chance that the client stays away.</param>
/// <param name="waitStep">The step of w: the finer of this client's and the previous one's.</param>
/// <param name="step">The step of s.</param>
/// <param name="negligible">The value at which s is cut off.</param>
internal sealed class ClientPass(ServiceLattice service, double noShowChance, double waitStep, double step, double negligible)
{
    private const int MinLength = 4;

    private readonly int _stride = (int)Math.Round(step / waitStep);
    private readonly Scratch _sojourn = new();
    private int _length, _waitLength;

    public double Step => step;

    /// <summary>w(0), after <see cref="Forward"/>.</summary>
    public double ExpectedWait { get; private set; }

    private Span<double> Sojourn => _sojourn.Take(_length + CatmullRom.Padding);

    /// <summary>Computes s as far as <paramref name="reach"/>, or until it is negligible.</summary>
    public void Forward(ClientPass? previous, double gap, double reach, Scratch[] scratch)
    {
        var wanted = Math.Max(MinLength, Math.Ceiling(reach / step) + 1);
        _waitLength = previous is null ? 0 : (int)Math.Clamp(
            Math.Ceiling((previous._length * previous.Step - gap) / waitStep - 1e-6), 0, wanted * _stride);
        var wait = scratch[0].Take(Math.Max(MinLength, _waitLength));
        wait.Clear();
        for (var j = 0; j < _waitLength; j++)
        {
            wait[j] = CatmullRom.Value(Position(previous!, gap, j)).Read(previous!.Sojourn);
        }

        // Reversed, so that the convolution is a dot product.
        var reversed = scratch[1].Take(wait.Length);
        Lattice.Sharpen(wait, reversed);
        reversed.Reverse();
        ExpectedWait = wait[0];
        for (_length = 0; _length < wanted; _length++)
        {
            var at = _length * _stride;
            service.Reach(at);
            var (mass, window) = Overlap(at, reversed.Length);
            var point = service[at];
            var ifComes = TensorPrimitives.Dot(service.Mass[mass], reversed[window])
                + point.MassFromBelow * reversed[^1] + point.Survival * ExpectedWait + point.StopLoss;
            var value = (1 - noShowChance) * ifComes + noShowChance * (at < wait.Length ? wait[at] : 0);
            if (value < negligible && _length >= MinLength)
            {
                break;
            }

            _sojourn.Take(_length + 1)[_length] = value;
        }

        Sojourn[_length..].Clear();
    }

    /// <summary>Carries the cost's gradient from s back to the previous client's s, and returns its slope in the gap.</summary>
    /// <param name="previous">The client before.</param>
    /// <param name="gap">The gap after that client.</param>
    /// <param name="waitCost">The cost of a unit of this client's own wait.</param>
    /// <param name="adjoint">In: the gradient in this s. Out: the gradient in the previous s.</param>
    /// <param name="scratch">Two buffers.</param>
    public double Backward(ClientPass previous, double gap, double waitCost, Scratch adjoint, Scratch[] scratch)
    {
        var reversed = scratch[1].Take(Math.Max(MinLength, _waitLength));
        reversed.Clear();
        var bySojourn = adjoint.Take(_length);
        for (var index = 0; index < _length; index++)
        {
            var (mass, window) = Overlap(index * _stride, reversed.Length);
            var point = service[index * _stride];
            var ifComes = (1 - noShowChance) * bySojourn[index];
            TensorPrimitives.MultiplyAdd(service.Mass[mass], ifComes, reversed[window], reversed[window]);
            reversed[^1] += point.MassFromBelow * ifComes;
            waitCost += point.Survival * ifComes;
        }

        reversed.Reverse();
        var byWait = scratch[0].Take(reversed.Length);
        Lattice.SharpenTransposed(reversed, byWait);
        byWait[0] += waitCost;
        for (var index = 0; index < _length && index * _stride < byWait.Length; index++)
        {
            byWait[index * _stride] += noShowChance * bySojourn[index];
        }

        var sojourn = previous.Sojourn;
        var byPrevious = adjoint.Take(sojourn.Length);
        byPrevious.Clear();
        var slope = 0.0;
        for (var j = 0; j < _waitLength; j++)
        {
            var position = Position(previous, gap, j);
            CatmullRom.Value(position).Spread(byWait[j], byPrevious);
            slope += byWait[j] * CatmullRom.Slope(position).Read(sojourn);
        }

        return slope / previous.Step;
    }

    /// <summary>s at a time after the appointment, which <see cref="Forward"/> must have reached.</summary>
    public double WorkLeftAfter(double time) => time / step < _length ? CatmullRom.Value(time / step).Read(Sojourn) : 0;

    /// <summary>Adds the gradient of weight × <see cref="WorkLeftAfter"/> to the adjoint. Returns its slope in time.</summary>
    public double BackwardWorkLeft(double time, double weight, Scratch adjoint)
    {
        if (time / step >= _length)
        {
            return 0;
        }

        CatmullRom.Value(time / step).Spread(weight, adjoint.Take(Sojourn.Length));
        return weight * CatmullRom.Slope(time / step).Read(Sojourn) / step;
    }

    /// <summary>No later client depends on the last one's s.</summary>
    public void ClearAdjoint(Scratch adjoint) => adjoint.Take(_length).Clear();

    private double Position(ClientPass previous, double gap, int index) => (gap + index * waitStep) / previous.Step;

    /// <summary>The lattice points b below y for which w(y − b) exists, and where those values lie in the reversed w.</summary>
    private (Range Mass, Range Window) Overlap(int at, int waitLength)
    {
        int from = Math.Max(0, at - waitLength + 1), to = Math.Min(at, service.Mass.Length);
        return from < to ? (from..to, (waitLength - 1 - at + from)..(waitLength - 1 - at + to)) : (..0, ..0);
    }
}
