using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Linear;

/// <summary>A penalty in a linear program: a sum of columns, on the penalty's approximate scale, held within its budget.</summary>
internal sealed class PenaltyColumns
{
    private readonly Formulation formulation;
    private readonly int[] columns;
    private readonly double[] factors;

    public PenaltyColumns(Formulation formulation, Penalty penalty)
    {
        this.formulation = formulation;
        Penalty = penalty;
        SparseModel model = formulation.Model;
        int[] agents = Arithmetic.Indexes(model.Agents);
        if (penalty.CountsChanges)
        {
            double before = agents.Sum(agent => Penalty.PreviousLoad(model, agent));
            columns = [formulation.Columns.Add(0, before, step: 1)];
            factors = [1];
            formulation.Rows.Add(formulation.Sum([columns[0], .. agents.SelectMany(PreviousEdges)], before, before));
        }
        else
        {
            columns = Array.ConvertAll(agents, agent => formulation.Columns.Add(0, Math.Pow(model.MaxLoad[agent], 2), step: 0));
            factors = penalty.Scale.Rate;
        }

        if (penalty.Budget is { } budget)
        {
            formulation.Rows.Add(
                formulation.Scattered([.. columns], [.. factors], double.NegativeInfinity, penalty.Scale.Approximate(budget)));
        }
    }

    public Penalty Penalty { get; }

    /// <summary>Makes the objective minus the penalty.</summary>
    public void Minimize()
    {
        for (int place = 0; place < columns.Length; place++)
        {
            formulation.Columns.Gain[columns[place]] = -factors[place];
        }
    }

    /// <summary>The least part that each agent can have within these bounds.</summary>
    public long[] LeastByAgent(double[] lower, double[] upper) => Array.ConvertAll(Arithmetic.Indexes(formulation.Model.Agents), agent =>
        Penalty.CountsChanges
            ? Penalty.PreviousLoad(formulation.Model, agent) - PreviousEdges(agent).Sum(edge => (long)upper[edge])
            : (long)lower[formulation.Load(agent)] * (long)lower[formulation.Load(agent)]);

    /// <summary>The square of a load is at least the line through its values at k and k + 1, for every whole k.</summary>
    public void Separate(double[] values, List<LinearRow> cuts)
    {
        for (int agent = 0; agent < columns.Length && !Penalty.CountsChanges; agent++)
        {
            int load = formulation.Load(agent);
            double k = Math.Max(0, Math.Floor(values[load]));
            if ((((2 * k) + 1) * values[load]) - (k * (k + 1)) > values[columns[agent]] + Tolerances.BrokenRow)
            {
                cuts.Add(formulation.Scattered([load, columns[agent]], [(2 * k) + 1, -1], double.NegativeInfinity, k * (k + 1)));
            }
        }
    }

    private IEnumerable<int> PreviousEdges(int agent) => formulation.Model.TypesOf[agent]
        .Where(type => formulation.Model.HeldBefore(agent, type))
        .Select(type => formulation.Edge(agent, type))
        .Where(edge => edge >= 0);
}
