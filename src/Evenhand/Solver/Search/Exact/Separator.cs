using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Exact;

/// <summary>Finds rows that a relaxed solution breaks. Few of them ever bind, so none is in the program until it is broken.</summary>
internal sealed class Separator(Relaxation relaxation)
{
    private readonly Formulation formulation = relaxation.Formulation;
    private readonly SparseModel model = relaxation.Formulation.Model;
    private readonly Support support = new(relaxation.Formulation);
    private readonly List<LinearRow> cuts = [];
    private readonly double[] counts = new double[relaxation.Formulation.Model.Rows.Count];
    private readonly List<Term> counted = [];
    private EnvySeparator? envy;

    /// <summary>Whether no row for envy has been added yet.</summary>
    public bool IgnoresEnvy { get; private set; } = true;

    /// <summary>Adds cuts that round the rows, and says whether there were any.</summary>
    public bool AddRoundings(Simplex simplex)
    {
        int before = simplex.RowCount;
        foreach (KnapsackCuts knapsack in relaxation.Knapsacks)
        {
            simplex.Work += 300 + (6 * knapsack.Length);
            if (knapsack.Separate(simplex.Value) is { } cut)
            {
                cuts.Add(cut);
                simplex.Work += 1_000 + (60 * knapsack.Length);
            }
        }

        AddBroken(simplex);
        return simplex.RowCount > before;
    }

    /// <summary>Adds broken rows to the simplex, at most one envy row for each agent, and says whether there were any.</summary>
    public bool AddCuts(Simplex simplex)
    {
        int before = simplex.RowCount;
        support.Find(simplex.Value);
        simplex.Work += SeparateRows();
        for (int holder = 0; holder < model.Agents && model.Demand is not null; holder++)
        {
            SeparateVariableUpperBounds(holder);
        }

        // Envy among bundles that nobody may hold would only fill the program with rows that never bind.
        AddBroken(simplex);
        if (model.EnvyBinds && simplex.RowCount == before)
        {
            simplex.Work += (envy ??= new(relaxation, support)).Separate(cuts);
            IgnoresEnvy &= cuts.Count == 0;
        }

        foreach (PenaltyColumns penalty in formulation.Penalties)
        {
            penalty.Separate(simplex.Value, cuts);
        }

        relaxation.Goal.Separate(formulation, simplex.Value, cuts);
        simplex.Work += formulation.Edges + (20 * model.Agents);
        AddBroken(simplex);
        return simplex.RowCount > before;
    }

    private void AddBroken(Simplex simplex)
    {
        foreach (LinearRow cut in cuts)
        {
            // The estimates only choose; a cut that the simplex would call satisfied could be added for ever.
            double activity = cut.Activity(simplex.Value);
            if (simplex.RowCount < relaxation.Program.MostRows
                && Math.Max(activity - cut.Upper, cut.Lower - activity) > Tolerances.BrokenRow / 2)
            {
                simplex.AddCut(cut);
            }

            simplex.Work += 100 + cut.Length;
        }

        cuts.Clear();
    }

    private long SeparateRows()
    {
        for (int holder = 0; holder < model.Agents && !model.Rows.IsEmpty; holder++)
        {
            foreach (int edge in support.Of(holder))
            {
                foreach (Term term in model.Rows.Of(holder, formulation.TypeOf[edge]))
                {
                    counts[term.Row] += term.Weight * support.Values[edge];
                    counted.Add(term);
                }
            }
        }

        foreach ((RowFamily family, int row, _) in counted)
        {
            // A row that an empty allocation breaks is in the program already.
            if (counts[row] != 0 && family.Excess(row, 0) == 0 && formulation.ModelRows.IsBroken(family, row, counts[row], support.Values))
            {
                cuts.AddRange(formulation.ModelRows.Write(family, row));
            }

            counts[row] = 0;
        }

        long work = 20L * counted.Count;
        counted.Clear();
        return work;
    }

    /// <summary>
    /// Nobody holds more of an optional item than it is open. Its own rows would let one holder open just her part of it.
    /// </summary>
    private void SeparateVariableUpperBounds(int holder)
    {
        foreach (int edge in support.Of(holder))
        {
            int type = formulation.TypeOf[edge];
            int open = formulation.OpenColumn[type];
            int limit = model.Items.Size[type];
            if (open >= 0 && support.Values[edge] > (limit * support.Values[open]) + Tolerances.BrokenRow)
            {
                cuts.Add(formulation.Scattered([edge, open], [1, -limit], double.NegativeInfinity, 0));
            }
        }
    }
}
