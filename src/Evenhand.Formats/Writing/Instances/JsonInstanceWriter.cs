using System.Buffers;
using System.Numerics;
using System.Text.Json;
using Evenhand.Formats.Reading.Catalog;
using Evenhand.Formats.Reading.Json;
using Evenhand.Formats.Writing.Json;

namespace Evenhand.Formats.Writing.Instances;

/// <summary>Writes an instance in JSON: the values, then the constraints and attributes that are in use.</summary>
internal sealed class JsonInstanceWriter(Instance instance, Utf8JsonWriter json, bool alwaysMatrix = false)
{
    /// <summary>Larger numbers go in quotes, since JavaScript would round them.</summary>
    private const long LargestPlainNumber = 1L << 53;

    /// <summary>A matrix reads best, until it is large and nearly all zeros.</summary>
    private const long MostCellsOfASmallMatrix = 10_000;
    private const long CellsForAValueInASparseMatrix = 8;

    private readonly Constraints constraints = instance.Constraints;
    private readonly ArrayBufferWriter<byte> line = new();

    public void Write()
    {
        json.WriteStartObject();
        json.WriteNumber(JsonKeys.Format, ConstraintCatalog.VersionFor(instance));
        WriteNames(JsonKeys.Agents, instance.Agents);
        WriteNames(JsonKeys.Items, instance.Items);
        if (!alwaysMatrix && IsSparse())
        {
            WriteMaps();
        }
        else
        {
            WriteMatrix();
        }

        new JsonLimitWriter(instance, json, WriteNames).Write();
        foreach (ConstraintField kind in ConstraintCatalog.All.Where(kind => kind.IsUsedBy(instance)))
        {
            json.WritePropertyName(kind.Key);
            if (kind is FigureField figures)
            {
                WriteFigures(figures);
            }
            else if (kind is ItemListField lists)
            {
                WriteItemLists(lists);
            }
            else
            {
                WriteGroups();
            }
        }

        WriteAttributes(JsonKeys.AgentAttributes, instance.Agents, instance.AgentAttributes);
        WriteAttributes(JsonKeys.ItemAttributes, instance.Items, instance.ItemAttributes);
        json.WriteEndObject();
    }

    public static void WriteNumber(Utf8JsonWriter writer, Rational number)
    {
        if (number.IsInteger && BigInteger.Abs(number.Numerator) <= LargestPlainNumber)
        {
            writer.WriteNumberValue((long)number.Numerator);
        }
        else
        {
            writer.WriteStringValue(number.ToString());
        }
    }

    private bool IsSparse()
    {
        long cells = (long)instance.Agents.Count * instance.Items.Count;
        return cells > MostCellsOfASmallMatrix
            && cells > CellsForAValueInASparseMatrix * instance.Agents.Select((_, agent) => (long)instance.ValuedItems(agent).Count).Sum();
    }

    private void WriteMaps() => json.WriteMap(JsonKeys.Valuations, instance.Agents.Index(), agent =>
        json.WriteMap(agent.Item, instance.ValuedItems(agent.Index), item =>
        {
            json.WritePropertyName(instance.Items[item]);
            WriteNumber(json, instance.Value(agent.Index, item));
        }));

    private void WriteMatrix()
    {
        json.WriteStartArray(JsonKeys.Valuations);
        for (int agent = 0; agent < instance.Agents.Count; agent++)
        {
            WriteOnOneLine(startsLine: true, row =>
            {
                for (int item = 0; item < instance.Items.Count; item++)
                {
                    WriteNumber(row, instance.Value(agent, item));
                }
            });
        }

        json.WriteEndArray();
    }

    private void WriteNames(string key, IEnumerable<string> names)
    {
        json.WritePropertyName(key);
        WriteOnOneLine(startsLine: false, list =>
        {
            foreach (string name in names)
            {
                list.WriteStringValue(name);
            }
        });
    }

    /// <summary>Writes an array, which an indenting writer would otherwise spread one element to a line.</summary>
    private void WriteOnOneLine(bool startsLine, Action<Utf8JsonWriter> writeElements)
    {
        line.ResetWrittenCount();
        JsonWriterOptions options = json.Options;
        if (startsLine && options.Indented)
        {
            line.Write(
                System.Text.Encoding.UTF8.GetBytes(options.NewLine + new string(options.IndentCharacter,
                    options.IndentSize * json.CurrentDepth)));
        }

        using (var array = new Utf8JsonWriter(line, new() { Encoder = options.Encoder }))
        {
            array.WriteStartArray();
            writeElements(array);
            array.WriteEndArray();
        }

        json.WriteRawValue(line.WrittenSpan, skipInputValidation: true);
        json.FlushIfFull();
    }

    private void WriteFigures(FigureField kind)
    {
        List<(string Owner, Figure Figure)> figures = [.. kind.FiguresIn(instance)];
        bool mayBeOneForAll = kind.Scope != ConstraintScope.Category && kind.Form != FigureForm.Name;
        if (mayBeOneForAll && figures.Count == kind.OwnersIn(instance).Count && figures.TrueForAll(own => own.Figure == figures[0].Figure))
        {
            WriteFigure(kind.Form, figures[0].Figure);
            return;
        }

        json.WriteStartObject();
        foreach ((string owner, Figure figure) in figures)
        {
            json.WritePropertyName(owner);
            WriteFigure(kind.Form, figure);
            json.FlushIfFull();
        }

        json.WriteEndObject();
    }

    private void WriteFigure(FigureForm form, Figure figure)
    {
        if (form == FigureForm.Switch)
        {
            json.WriteBooleanValue(figure == Figure.True);
        }
        else if (figure.Word is { } word)
        {
            json.WriteStringValue(word);
        }
        else
        {
            WriteNumber(json, figure.Number);
        }
    }

    private void WriteItemLists(ItemListField kind)
    {
        json.WriteStartObject();
        foreach ((int owner, string name) in kind.OwnersIn(instance).Index())
        {
            if (kind.Get(constraints, owner) is { Count: > 0 } items)
            {
                WriteNames(name, items.Select(item => instance.Items[item]));
            }
        }

        json.WriteEndObject();
    }

    private void WriteAttributes(string key, IReadOnlyList<string> owners, IReadOnlyList<AttributeColumn> columns)
    {
        IEnumerable<AttributeColumn> Of(int owner) => columns.Where(column => column[owner].Length > 0);
        if (columns.Count > 0)
        {
            json.WriteMap(key, owners.Index().Where(owner => Of(owner.Index).Any()), owner =>
                json.WriteMap(owner.Item, Of(owner.Index), column => json.WriteString(column.Name, column[owner.Index])));
        }
    }

    private void WriteGroups()
    {
        json.WriteStartArray();
        foreach (ItemGroup group in constraints.Groups)
        {
            json.WriteStartObject();
            json.WriteString(ItemGroupsField.NameKey, group.Name);
            WriteNames(ItemGroupsField.ItemsKey, group.Items.Select(item => instance.Items[item]));
            json.WriteNumber(ItemGroupsField.LimitKey, group.Limit);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
