package org.ringhop.saturn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/** The time scales that an epoch may be given in. Orekit converts between them, with no data folder. */
public enum TimeSystem {
    UTC,
    TAI,
    TT,
    TDB;

    /** Finds a scale by name, in any letter case. */
    public static TimeSystem named(String name) {
        return switch (name.strip().toUpperCase(Locale.ROOT)) {
            case "UTC", "GMT" -> UTC;
            case "TAI" -> TAI;
            case "TT", "TDT" -> TT;
            case "TDB" -> TDB;
            default -> throw Messages.unknownTimeScale(name);
        };
    }

    /** Returns Orekit's time scales, built on the leap seconds listed here. */
    public static TimeScales orekitScales() {
        return Holder.SCALES;
    }

    /** Returns this scale as Orekit knows it. */
    public TimeScale orekit() {
        return switch (this) {
            case UTC -> Holder.SCALES.getUTC();
            case TAI -> Holder.SCALES.getTAI();
            case TT -> Holder.SCALES.getTT();
            case TDB -> Holder.SCALES.getTDB();
        };
    }

    private static final class Holder {
        /** The months, as YYYYMM, on whose first day TAI - UTC became 10, 11, ... 37 s (IERS Bulletin C). */
        private static final int[] LEAP_MONTHS = {
            197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307,
            198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207,
            201507, 201701
        };

        static final TimeScales SCALES = TimeScales.of(leapSeconds(), (conventions, scales) -> List.of());

        private static List<OffsetModel> leapSeconds() {
            List<OffsetModel> offsets = new ArrayList<>();
            for (int month : LEAP_MONTHS) {
                offsets.add(new OffsetModel(new DateComponents(month / 100, month % 100, 1), 10 + offsets.size()));
            }
            return offsets;
        }
    }
}
