using System.Text.Json;
using Evenhand.Formats.Reading.Catalog;

namespace Evenhand.Formats.Reading.Json;

/// <summary>Reads the constraints and the attributes of an instance in JSON.</summary>
internal static class JsonConstraints
{
    public delegate void Setter(JsonCursor json, int index);

    public static void Read(PendingInstance pending, JsonCursor document, Dictionary<string, int> keys)
    {
        InstanceBuilder builder = pending.Builder;
        var agents = new Owners("agent", builder.Agents, builder.IndexOfAgent);
        string advice = pending.Facts.ItemsAreNumbered
            ? "; items without names are counted from 1"
            : "; if nobody values it, list every item in 'items'";
        var items = new Owners("item", builder.Items, builder.IndexOfItem, advice);
        var categories = new Owners("category", pending.Categories, pending.IndexOfLimitedCategory);
        if (keys.TryGetValue(JsonKeys.Limits, out int limits))
        {
            JsonLimits.Read(document.At(limits), agents, items, builder);
        }

        foreach (ConstraintField kind in ConstraintCatalog.All.Where(kind => keys.ContainsKey(kind.Key)))
        {
            JsonCursor json = document.At(keys[kind.Key]);
            Owners owners = kind.Scope switch { ConstraintScope.Agent => agents, ConstraintScope.Category => categories, _ => items };
            if (kind is FigureField figures)
            {
                ReadFigures(json, figures, owners, pending);
            }
            else if (kind is ItemListField lists)
            {
                void ReadList(JsonCursor list, int owner) => ReadItems(list, kind.Key, items, item => lists.Add(builder, owner, item));
                ReadEach(json, kind.Key, owners, ReadList);
            }
            else
            {
                ReadGroups(json, kind.Key, items, builder);
            }
        }

        ReadAttributes(document, keys, JsonKeys.AgentAttributes, agents, builder.SetAgentAttribute);
        ReadAttributes(document, keys, JsonKeys.ItemAttributes, items, builder.SetItemAttribute);
        if (keys.TryGetValue(JsonKeys.Normalize, out int offset))
        {
            JsonCursor json = document.At(offset);
            pending.Normalize = json.Token is JsonTokenType.True or JsonTokenType.False
                ? json.Token == JsonTokenType.True
                : throw json.Error($"'{JsonKeys.Normalize}' must be true or false");
        }
    }

    private static void ReadAttributes(
        JsonCursor document, Dictionary<string, int> keys, string key, Owners owners, Func<int, string, string, InstanceBuilder> set)
    {
        void ReadOwn(JsonCursor json, int owner)
        {
            json.Expect(JsonTokenType.StartObject, $"'{key}' must map each name to an object of attributes");
            foreach ((string name, int at) in json.IndexKeys())
            {
                set(owner, name, json.At(at).Token is JsonTokenType.StartObject or JsonTokenType.StartArray
                    ? throw json.At(at).Error("an attribute is a text or a number; put ';' between several values")
                    : json.At(at).Text());
            }
        }

        if (keys.TryGetValue(key, out int offset))
        {
            ReadEach(document.At(offset), key, owners, ReadOwn);
        }
    }

    private static Figure FigureAt(in JsonCursor json, string key, FigureForm form)
    {
        Rational? number = form.Accepts is null ? null : json.AsNumber();
        return form.Read(form == FigureForm.Name ? json.Name() : json.Text(), () => number)
            ?? throw json.Error($"{Phrase.Quote(json.Text())} in '{key}' must be {form.Expected}");
    }

    private static void ReadFigures(JsonCursor json, FigureField kind, Owners owners, PendingInstance pending)
    {
        bool isOneForAll = json.Token is not (JsonTokenType.StartObject or JsonTokenType.StartArray) && kind.Form != FigureForm.Name;
        if (isOneForAll || kind.Scope == ConstraintScope.Whole)
        {
            pending.FiguresOf(kind).ForAll = FigureAt(json, kind.Key, kind.Form);
        }
        else
        {
            ReadEach(json, kind.Key, owners, (figure, owner) => pending.SetFigure(kind, owner, FigureAt(figure, kind.Key, kind.Form)));
        }
    }

    private static void ReadGroups(JsonCursor json, string key, Owners items, InstanceBuilder builder)
    {
        string expected = $"'{key}' must be a list of objects, each with just a 'name', 'items' and a 'limit'";
        json.Expect(JsonTokenType.StartArray, expected);
        while (json.NextElement())
        {
            json.Expect(JsonTokenType.StartObject, expected);
            Dictionary<string, int> parts = json.IndexKeys();
            if (parts.Count != 3 || !parts.TryGetValue(ItemGroupsField.NameKey, out int name)
                || !parts.TryGetValue(ItemGroupsField.ItemsKey, out int list)
                || !parts.TryGetValue(ItemGroupsField.LimitKey, out int limit))
            {
                throw json.Error(expected);
            }

            List<int> members = [];
            ReadItems(json.At(list), key, items, members.Add);
            builder.AddGroup(json.At(name).Name(), members, FigureAt(json.At(limit), key, FigureForm.Count).Count);
        }
    }

    /// <summary>Reads a map by name, or a list with one entry for each owner.</summary>
    public static void ReadEach(JsonCursor json, string key, Owners owners, Setter set)
    {
        if (json.Token is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            throw json.Error($"'{key}' must be an object whose keys are {owners.Kind} names");
        }

        bool named = json.Token == JsonTokenType.StartObject;
        HashSet<int> seen = [];
        string name = "";
        while (named ? json.NextKey(out name) : json.NextElement())
        {
            int index = named ? owners.Find(json, name, key) : seen.Count;
            if (!seen.Add(index))
            {
                throw json.Error($"{Phrase.Quote(name)} is in '{key}' twice");
            }

            if (json.Token != JsonTokenType.Null && index < owners.Names.Count)
            {
                set(json, index);
            }

            json.Skip();
        }

        if (!named && seen.Count != owners.Names.Count && seen.Count > 0)
        {
            throw json.Error($"as a list, '{key}' needs one entry for each {owners.Kind}: {owners.Names.Count}, not {seen.Count}");
        }
    }

    public static void ReadItems(JsonCursor json, string key, Owners items, Action<int> add)
    {
        if (json.Token != JsonTokenType.StartArray)
        {
            add(items.Find(json, json.Name(), key));
            return;
        }

        while (json.NextElement())
        {
            add(items.Find(json, json.Name(), key));
        }
    }

    /// <summary>The agents, the items or the categories.</summary>
    public sealed record Owners(string Kind, IReadOnlyList<string> Names, Func<string, int> IndexOf, string Advice = "")
    {
        public int Find(in JsonCursor json, string name, string key) => IndexOf(name) is >= 0 and int index
            ? index
            : throw json.Error(
                $"'{key}' names {Phrase.Quote(name)}, and there is no such {Kind}"
                + $"{(name == "0" ? Advice : Spelling.Hint(name, Names, Advice))}");
    }
}
