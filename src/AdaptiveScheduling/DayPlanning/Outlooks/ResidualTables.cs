using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>One day's residual tables. Equal service times share one.</summary>
internal sealed class ResidualTables(WorkBudget budget)
{
    private readonly Dictionary<ServiceTime, ResidualTable> _tables = [];

    public ResidualTable Of(ServiceTime service)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        return _tables.GetValueOrDefault(service) ?? (_tables[service] = new(service));
    }
}
