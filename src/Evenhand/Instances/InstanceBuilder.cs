using Evenhand.Instances;

namespace Evenhand;

/// <summary>
/// Collects values and constraints for an <see cref="Instance"/>. Agents and items are indexes into the lists of names.
/// A value never set is 0. A bad figure throws <see cref="InvalidInstanceException"/> at once.
/// </summary>
public sealed class InstanceBuilder
{
    private readonly NameList agents;
    private readonly NameList items;
    private readonly ValueRowBuilder[] rows;
    private readonly ConstraintTable constraints;
    private readonly AttributeTable agentAttributes = new();
    private readonly AttributeTable itemAttributes = new();

    /// <summary>Starts an instance with at least one agent, and no values or constraints.</summary>
    /// <exception cref="InvalidInstanceException">There is no agent, or a name is empty or repeated.</exception>
    public InstanceBuilder(IEnumerable<string> agents, IEnumerable<string> items)
    {
        ArgumentNullException.ThrowIfNull(agents);
        ArgumentNullException.ThrowIfNull(items);
        this.agents = NameList.OfAgents(agents);
        this.items = NameList.OfItems(items);
        if (Agents.Count == 0)
        {
            throw new InvalidInstanceException("there is nobody to divide among");
        }

        rows = new ValueRowBuilder[Agents.Count];
        for (int agent = 0; agent < rows.Length; agent++)
        {
            rows[agent] = new(Items.Count);
        }

        constraints = ConstraintTable.Empty(Agents.Count, Items.Count);
    }

    internal InstanceBuilder(NameList agents, NameList items, ValueRowBuilder[] rows, ConstraintTable constraints)
    {
        this.agents = agents;
        this.items = items;
        this.rows = rows;
        this.constraints = constraints;
    }

    /// <summary>The agents' names.</summary>
    public IReadOnlyList<string> Agents => agents.Names;

    /// <summary>The items' names.</summary>
    public IReadOnlyList<string> Items => items.Names;

    /// <summary>The index of the agent with exactly this name, or -1.</summary>
    public int IndexOfAgent(string name) => agents.IndexOf(name);

    /// <summary>The index of the item with exactly this name, or -1.</summary>
    public int IndexOfItem(string name) => items.IndexOf(name);

    /// <summary>Sets what the item is worth to the agent. Faster than the overload for fractions.</summary>
    public InstanceBuilder SetValue(int agent, int item, long value) =>
        rows[Agent(agent)].TrySet(Item(item), value) ? this : throw NotExact(agent, item);

    /// <summary>
    /// Sets what the item is worth to the agent; below 0 for a chore. Over one denominator and without signs, her values may add up to
    /// 10^18.
    /// </summary>
    public InstanceBuilder SetValue(int agent, int item, Rational value) =>
        rows[Agent(agent)].TrySet(Item(item), value) ? this : throw NotExact(agent, item);

    /// <summary>Bars the agent from holding the item, which is then worth 0 to her whatever value is set.</summary>
    public InstanceBuilder AddConflict(int agent, int item)
    {
        int barred = Item(item);
        (constraints.Conflicts[Agent(agent)] ??= new(Items.Count)).Add(barred);
        return this;
    }

    /// <summary>Gives the item to the agent in every allocation. It counts for envy like any other.</summary>
    public InstanceBuilder AddPin(int agent, int item)
    {
        int pinned = Item(item);
        (constraints.Pins[Agent(agent)] ??= new(Items.Count)).Add(pinned);
        return this;
    }

    /// <summary>Bars anyone from holding both items. An item paired with itself changes nothing.</summary>
    public InstanceBuilder AddItemConflict(int item, int other)
    {
        if (Item(item) != Item(other))
        {
            constraints.ItemConflicts.Add((item, other));
            constraints.ItemConflicts.Add((other, item));
        }

        return this;
    }

    /// <summary>Sets how many different agents the item can go to.</summary>
    public InstanceBuilder SetCopies(int item, int copies)
    {
        constraints.Copies[Item(item)] = copies >= 0
            ? copies
            : throw new InvalidInstanceException($"'{Items[item]}' cannot have {copies} copies", item: item);
        return this;
    }

    /// <summary>Sets the fewest agents that the item must go to.</summary>
    public InstanceBuilder SetMinCopies(int item, int fewest)
    {
        constraints.MinCopies[Item(item)] = fewest >= 0
            ? fewest
            : throw new InvalidInstanceException($"the minimum of '{Items[item]}' cannot be negative", item: item);
        if (fewest == 0)
        {
            constraints.MinCopies.Remove(item);
        }

        return this;
    }

    /// <summary>Sets whether the item may go to nobody instead of reaching its minimum.</summary>
    public InstanceBuilder SetOptional(int item, bool optional)
    {
        _ = optional ? constraints.Optional.Add(Item(item)) : constraints.Optional.Remove(Item(item));
        return this;
    }

    /// <summary>Sets the least that the agent's items must be worth to her; null for no floor.</summary>
    public InstanceBuilder SetMinValue(int agent, Rational? floor)
    {
        constraints.MinValues.Remove(Agent(agent));
        if (floor is { } least)
        {
            constraints.MinValues[agent] = least;
        }

        return this;
    }

    /// <summary>Sets the money to share, on the scale of the values; below 0 for a bill such as rent.</summary>
    public InstanceBuilder SetCash(Rational cash)
    {
        constraints.Cash = cash;
        return this;
    }

    /// <summary>Sets the most that the agent pays; null for no limit.</summary>
    public InstanceBuilder SetMaxPayment(int agent, Rational? most)
    {
        constraints.PaymentLimits[Agent(agent)] = most is not { Sign: < 0 }
            ? most
            : throw new InvalidInstanceException($"the most that '{Agents[agent]}' pays cannot be negative", agent);
        return this;
    }

    /// <summary>Lets one agent hold at most so many of these items. An item may be in any number of groups.</summary>
    public InstanceBuilder AddGroup(string name, IEnumerable<int> items, int limit)
    {
        ArgumentNullException.ThrowIfNull(name);
        constraints.Groups.Add(limit >= 0
            ? new(name, [.. items.Select(Item).Distinct().Order()], limit)
            : throw new InvalidInstanceException($"the limit of '{name}' cannot be negative"));
        return this;
    }

    /// <summary>Adds a limit or a wish. It is copied, so later changes to its dictionaries do not affect the instance.</summary>
    public InstanceBuilder AddLimit(Limit limit)
    {
        ArgumentNullException.ThrowIfNull(limit);
        ArgumentNullException.ThrowIfNull(limit.Name);
        Limit own = Enum.IsDefined(limit.Each) ? limit : throw new ArgumentOutOfRangeException(nameof(limit));
        own = own.Renumbered(Agent, Item);
        LimitChecks.Validate(own, Agents, Items);
        constraints.Limits.Add(own);
        return this;
    }

    /// <summary>Sets what is added to the agent's share in everyone's eyes, on the scale of the values; below 0 if she is owed.</summary>
    public InstanceBuilder SetHeadStart(int agent, Rational headStart)
    {
        constraints.HeadStarts[Agent(agent)] = headStart;
        if (headStart.Sign == 0)
        {
            constraints.HeadStarts.Remove(agent);
        }

        return this;
    }

    /// <summary>Sets the most items that the agent may hold; null for no limit.</summary>
    public InstanceBuilder SetMaxItems(int agent, int? most)
    {
        constraints.MaxItems[Agent(agent)] = most is null or >= 0 ? most ?? int.MaxValue : throw NegativeLoad(agent, "maximum");
        return this;
    }

    /// <summary>Sets the fewest items that the agent must hold.</summary>
    public InstanceBuilder SetMinItems(int agent, int fewest)
    {
        constraints.MinItems[Agent(agent)] = fewest >= 0 ? fewest : throw NegativeLoad(agent, "minimum");
        return this;
    }

    /// <summary>Sets the agent's entitlement, above 0. An agent with 2 is due twice what an agent with 1 is.</summary>
    public InstanceBuilder SetEntitlement(int agent, Rational entitlement)
    {
        constraints.Entitlements[Agent(agent)] = entitlement.Sign > 0
            ? entitlement
            : throw new InvalidInstanceException($"the entitlement of '{Agents[agent]}' must be above 0", agent);
        return this;
    }

    /// <summary>Puts the item in a category, in place of any other.</summary>
    public InstanceBuilder SetCategory(int item, string category)
    {
        ArgumentNullException.ThrowIfNull(category);
        constraints.Categories[Item(item)] = category;
        return this;
    }

    /// <summary>Sets the most items of the category that one agent may hold.</summary>
    public InstanceBuilder SetCategoryLimit(string category, int most)
    {
        constraints.CategoryLimits[category] = most >= 0
            ? most
            : throw new InvalidInstanceException($"the limit of category '{category}' cannot be negative");
        return this;
    }

    /// <summary>Sets how many of the copies must be handed out.</summary>
    public InstanceBuilder SetHandout(Handout handout)
    {
        constraints.Handout = handout is >= Handout.AsManyAsPossible and <= Handout.All
            ? handout
            : throw new ArgumentOutOfRangeException(nameof(handout));
        return this;
    }

    /// <summary>Sets the agent's text under one of <see cref="Instance.AgentAttributes"/>. An empty text takes hers away.</summary>
    public InstanceBuilder SetAgentAttribute(int agent, string name, string text)
    {
        agentAttributes.Set(Agent(agent), name, text);
        return this;
    }

    /// <summary>Sets the item's text under one of <see cref="Instance.ItemAttributes"/>. An empty text takes it away.</summary>
    public InstanceBuilder SetItemAttribute(int item, string name, string text)
    {
        itemAttributes.Set(Item(item), name, text);
        return this;
    }

    /// <summary>The instance as it stands. Later changes to this builder do not affect it.</summary>
    /// <exception cref="InvalidInstanceException">The figures together are too large to keep exact.</exception>
    public Instance Build()
    {
        LimitChecks.ValidateSize(constraints.Limits, Agents.Count, Items.Count);
        var values = new AgentValues[rows.Length];
        for (int agent = 0; agent < rows.Length; agent++)
        {
            int[] conflicts = constraints.Conflicts[agent]?.ToArray() ?? [];
            foreach (int item in conflicts)
            {
                rows[agent].TrySet(item, 0L);
            }

            values[agent] = rows[agent].Freeze();

            // In another's bundle, each chore that she may not hold counts as her lowest value.
            long lowest = values[agent].HasNegatives ? values[agent].Row.Stored.Min() : 0;
            if (values[agent].Magnitude - Math.BigMul(lowest, conflicts.LongLength) > AgentValues.LargestMagnitude)
            {
                throw NotExact(agent, conflicts[0]);
            }
        }

        return new(agents, items, values, new(constraints.Copy()))
        {
            AgentAttributes = agentAttributes.Freeze(),
            ItemAttributes = itemAttributes.Freeze(),
        };
    }

    internal InstanceBuilder WithAttributesOf(Instance instance)
    {
        agentAttributes.Restore(instance.AgentAttributes);
        itemAttributes.Restore(instance.ItemAttributes);
        return this;
    }

    private int Agent(int agent) => (uint)agent < (uint)rows.Length ? agent : throw new ArgumentOutOfRangeException(nameof(agent));

    private int Item(int item) =>
        (uint)item < (uint)constraints.Copies.Length ? item : throw new ArgumentOutOfRangeException(nameof(item));

    private InvalidInstanceException NegativeLoad(int agent, string kind) =>
        new($"the {kind} load of '{Agents[agent]}' cannot be negative", agent);

    private InvalidInstanceException NotExact(int agent, int item) => new(
        $"the values of '{Agents[agent]}' are too large or too finely divided to keep exact "
            + "(over one denominator they may add up to 10^18); round them",
        agent,
        item);
}
