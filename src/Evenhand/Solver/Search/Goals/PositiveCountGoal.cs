using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Goals;

/// <summary>The number of agents whose value, with their head start, is above 0.</summary>
internal sealed class PositiveCountGoal : Goal
{
    private readonly SparseModel model;
    private readonly int most;

    public PositiveCountGoal(SparseModel model)
    {
        this.model = model;
        Instance instance = model.Instance;
        Needed = Array.ConvertAll(Arithmetic.Indexes(model.Agents), agent => (long)BigInteger.Clamp(
            (-instance.Constraints.HeadStart(agent) / instance.Unit(agent)).Floor() + 1, 0, instance.MagnitudeUnits(agent) + 1));
        most = (int)Math.Min(Count(model.Incidence.Magnitude), Count(new long[model.Agents]) + model.TotalSupply);
    }

    /// <summary>The least utility at which each agent counts.</summary>
    public long[] Needed { get; }

    public int Count(long[] utility)
    {
        int count = 0;
        for (int agent = 0; agent < utility.Length; agent++)
        {
            count += utility[agent] >= Needed[agent] ? 1 : 0;
        }

        return count;
    }

    /// <summary>Adds a column that can be 1 only if the agent counts.</summary>
    public int AddIndicator(Formulation formulation, int agent, double gain)
    {
        SparseRow values = model.Values[agent];
        int column = formulation.Columns.Add(Needed[agent] == 0 ? 1 : 0, 1, step: 1, gain);
        double[] parts = Array.ConvertAll(formulation.TypesOf(agent).ToArray(), type => Math.Min(1, (double)values[type] / Needed[agent]));
        if (Needed[agent] > 0)
        {
            formulation.Rows.Add(formulation.OverEdges(agent, parts, column, 1, 0, double.PositiveInfinity));
        }

        return column;
    }

    public override Func<int, long, double> Terms(long[] utility, double variation) => (agent, units) => units >= Needed[agent] ? 1 : 0;

    public override int Compare(long[] first, long[] second) => Count(first) - Count(second);

    public override bool IsReachedBy(long[] utility) => Count(utility) == most;

    public override void Formulate(Formulation formulation)
    {
        for (int agent = 0; agent < model.Agents; agent++)
        {
            AddIndicator(formulation, agent, gain: 1);
        }
    }

    public override double Cutoff(long[] best) => Count(best) + 1;
}
