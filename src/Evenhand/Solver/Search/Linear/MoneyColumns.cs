using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Linear;

/// <summary>Money in a linear program: what each agent receives, and whether she is at her limit.</summary>
internal sealed class MoneyColumns
{
    public MoneyColumns(Formulation formulation, MoneyTerms terms)
    {
        SparseModel model = formulation.Model;
        int[] agents = Arithmetic.Indexes(model.Agents);

        // The columns count in multiples of the largest value, which keeps them near 1 like the utilities.
        Rational largest = agents.Max(agent => model.Instance.Unit(agent) * model.Largest[agent]);
        Rational one = largest.Sign > 0 ? largest : 1;
        double Outward(Rational amount, int side)
        {
            double rounded = (amount / one).ToDouble();
            return rounded + (side * Math.Abs(rounded) * Tolerances.Conversion);
        }

        UnitsInOne = Array.ConvertAll(agents, agent => (one / model.Instance.Unit(agent)).ToDouble());
        Amount = Array.ConvertAll(agents, agent =>
            formulation.Columns.Add(Outward(terms.Lowest[agent], -1), Outward(terms.Highest[agent], 1), step: 0));
        formulation.Rows.Add(formulation.Sum(Amount, Outward(terms.Cash, -1), Outward(terms.Cash, 1)));
        AtLimit = Arithmetic.Filled(agents.Length, -1);
        foreach (int agent in agents.Where(agent => model.Envy.SetsAside && terms.MustSettle && terms.CanReachLimit(agent)))
        {
            double range = ((terms.Highest[agent] - terms.Lowest[agent]) / one).ToDouble();
            AtLimit[agent] = formulation.Columns.Add(0, 1, step: 1);
            double highest = formulation.Columns.Upper[Amount[agent]];
            formulation.Rows.Add(formulation.Scattered([Amount[agent], AtLimit[agent]], [1, range], double.NegativeInfinity, highest));
        }
    }

    public int[] Amount { get; }

    /// <summary>
    /// A column that can be 1 only if the agent pays all that she may; -1 if she never does, or that changes nothing.
    /// </summary>
    public int[] AtLimit { get; }

    /// <summary>How many of each agent's units 1 in a column of money is worth.</summary>
    public double[] UnitsInOne { get; }
}
