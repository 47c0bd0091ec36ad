using System.Runtime.CompilerServices;
using Evenhand.Common;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Search.Local.Swap;

namespace Evenhand.Solver.Search.Local;

/// <summary>Draws swaps: about half of them aimed at a constraint that is broken, and the rest at what someone values.</summary>
internal sealed class SwapProposer(MutableSolution current, SoftConstraints constraints, ulong seed)
{
    private const int TriesInARow = 6;

    private readonly SparseModel model = current.Model;
    private readonly int[][] typesOf = current.Model.TypesOf;
    private readonly int[][] agentsOf = current.Model.AgentsOf;
    private SplitMix64 random = new(seed);

    /// <summary>Whether the last swap was aimed at a constraint.</summary>
    public bool WasAimed { get; private set; }

    /// <summary>It may be one that <see cref="IsPossible"/> refuses.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public Swap Next(int someoneEnvious)
    {
        ConstraintWeights weights = constraints.Weights;
        int draw = random.Below(16);
        WasAimed = draw < Math.Min(6, 2 * weights.Broken) || (draw == 6 && weights.Missed > 0);
        if (WasAimed)
        {
            return Mending(weights.Draw(ref random, wish: draw == 6));
        }

        int agent = draw == 7 && someoneEnvious >= 0 ? someoneEnvious : random.Below(model.Agents);
        return draw == 8 ? Giving(agent, Own(agent)) : Taking(agent, Liked(agent));
    }

    /// <summary>Whether it changes anything, and keeps the pins and the conflicts.</summary>
    public bool IsPossible(in Swap swap)
    {
        bool Allows(int agent, int given, int taken) => agent < 0
            || ((given < 0 || model.Pinned(agent, given) == 0) && (taken < 0 || current.Room(agent, taken) > 0));
        return swap.Given != swap.Taken && swap.Agent != swap.Partner
            && Allows(swap.Agent, swap.Given, swap.Taken) && Allows(swap.Partner, swap.Taken, swap.Given);
    }

    private Swap Mending(int side)
    {
        (int constraint, bool isAbove) = (side / 2, side % 2 == 1);
        if (constraint >= constraints.FirstRow)
        {
            return MendingRow(constraint - constraints.FirstRow, isAbove);
        }

        if (constraint >= constraints.FirstType && constraint < constraints.Count)
        {
            int type = constraint - constraints.FirstType;
            bool closes = model.IsOptional(type) && random.Below(2) == 0;
            return isAbove || closes ? Giving(Holder(type), type) : Taking(Admirer(type), type);
        }

        int agent = constraint < constraints.FirstType ? constraint % model.Agents : random.Below(model.Agents);
        return isAbove || (model.HasNegatives && random.Below(2) == 0) ? Giving(agent, Own(agent)) : Taking(agent, Liked(agent));
    }

    /// <summary>Finds a pair in the row whose being given up, or taken, moves the count the right way.</summary>
    private Swap MendingRow(int row, bool isAbove)
    {
        RowFamily family = model.Rows.FamilyOf(row);
        (int[] agents, int[] types) = (family.Agents.Members, family.Types.Members);
        bool startsFromAgent = family.Each == LimitScope.EachAgent
            || (family.Each == LimitScope.Together && (long)agents.Length * model.Types < (long)types.Length * model.Agents);
        for (int tries = agents.Length == 0 || types.Length == 0 ? 0 : TriesInARow; tries > 0; tries--)
        {
            bool givesUp = family.Agents.HasNegatives || family.Types.HasNegatives ? random.Below(2) == 0 : isAbove;
            int agent = family.Each == LimitScope.EachAgent ? row - family.First : AnyOf(agents);
            int type = family.Each == LimitScope.EachItem ? row - family.First : AnyOf(types);
            if (tries > 1 && (startsFromAgent ? types.Length : agents.Length) > TriesInARow)
            {
                (agent, type) = startsFromAgent
                    ? (agent, givesUp ? Own(agent) : Liked(agent))
                    : (givesUp ? Holder(type) : Admirer(type), type);
            }

            long weight = (agent | type) < 0 ? 0 : family.Agents[agent] * family.Types[type];
            if (weight != 0 && weight > 0 == (givesUp == isAbove) && (!givesUp || current.Count(agent, type) > 0))
            {
                return givesUp ? Giving(agent, type) : Taking(agent, type);
            }
        }

        // An optional item is also mended by closing it.
        return family.ExcusedIn(row) is >= 0 and int closing ? Giving(Holder(closing), closing) : default;
    }

    private Swap Taking(int agent, int type)
    {
        int draw = random.Below(16);
        bool keepsAll = draw % 4 == 0 && current.Load[agent] < model.MaxLoad[agent] || current.Load[agent] < model.MinLoad[agent];
        bool isLeftOver = draw < (current.Left[type] > 0 ? 10 : 4);
        return new(agent, keepsAll ? None : Own(agent), type, isLeftOver ? None : Holder(type));
    }

    private Swap Giving(int agent, int type)
    {
        if ((agent | type) < 0)
        {
            return default;
        }

        int draw = random.Below(8);
        if (draw < 3)
        {
            int partner = Admirer(type);
            return new(agent, type, draw == 0 ? None : Own(partner), partner);
        }

        int taken = draw == 3 ? None : Liked(agent);
        return new(agent, type, taken, taken < 0 || draw < 6 ? None : Holder(taken));
    }

    private int AnyOf(ReadOnlySpan<int> some) => some.IsEmpty ? None : some[random.Below(some.Length)];

    private int Own(int agent) => current.Bundle(agent) is { IsEmpty: false } bundle ? bundle[random.Below(bundle.Length)].Type : None;

    private int Holder(int type) => AnyOf(current.Holders(type));

    private int Liked(int agent) => typesOf[agent].Length == 0 || random.Below(6) == 0 ? random.Below(model.Types) : AnyOf(typesOf[agent]);

    private int Admirer(int type) =>
        agentsOf[type].Length == 0 || random.Below(6) == 0 ? random.Below(model.Agents) : AnyOf(agentsOf[type]);
}
