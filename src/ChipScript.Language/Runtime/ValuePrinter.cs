using System.Runtime.CompilerServices;
using System.Text;

namespace ChipScript.Language.Runtime;

/// <summary>Writes a value as its literal. What has no parts is written by <see cref="Simple"/>.</summary>
internal class ValuePrinter(Func<string, string> quote)
{
    private readonly StringBuilder text = new();

    public string Print(object value)
    {
        Append(value);
        return text.ToString();
    }

    /// <summary>The text of a value, or null if it is to be written part by part.</summary>
    protected virtual string? Simple(object value) => value switch
    {
        ISeq or IMap or ITuple or IRecord => null,
        string quoted => quote(quoted),
        BigInteger number => LargeInts.Format(number),
        bool truth => truth ? "true" : "false",
        _ => value.ToString(),
    };

    private void Append(object value)
    {
        Cancellation.Check();
        Values.CheckLength(text.Length);
        if (Simple(value) is { } simple)
        {
            text.Append(simple);
            return;
        }

        Seq.CheckLength((value as ISeq)?.KnownCount ?? 0);
        text.Append(value is ISeq or IMap ? '[' : '(');
        switch (value)
        {
            case IMap map:
                AppendEntries(map);
                break;
            case IRecord record:
                AppendFields(record);
                break;
            default:
                AppendItems(value);
                break;
        }

        text.Append(value is ISeq or IMap ? ']' : ')');
    }

    private void AppendItems(object whole)
    {
        string separator = "";
        foreach (object item in Values.PartsOf(whole))
        {
            text.Append(separator);
            Append(item);
            separator = ", ";
        }
    }

    private void AppendFields(IRecord record)
    {
        foreach (var (i, (name, value)) in record.Fields.Index())
        {
            text.Append(i > 0 ? ", " : "").Append(name).Append(": ");
            Append(value);
        }
    }

    private void AppendEntries(IMap map)
    {
        if (map.Keys.KnownCount == 0)
            text.Append(':');
        foreach (var (i, (key, value)) in Values.PairsOf(map).Index())
        {
            text.Append(i > 0 ? ", " : "");
            Append(key);
            text.Append(": ");
            Append(value);
        }
    }
}
