#include "transport/m3/kept_identities.h"

#include "core/explain/explain.h"
#include "core/mechatrolink/id_table.h"
#include "core/modules/catalog.h"

namespace r7 {

std::map<int, Identity> keptIdentities(Mailbox& mailbox, int station) {
    using mailbox::doubleWord;
    constexpr std::size_t head = 8;
    const Registers answer = mailbox.ask(Mailbox::Kind::Identities, station);

    std::map<int, Identity> identities;
    for (std::size_t at = 0; at + head <= answer.size();) {
        const std::uint16_t* record = &answer[at];
        const bool known = record[1] != mailbox::identityUnknown;
        at += head + (known ? record[1] : 0);
        if (!known || at > answer.size()) {
            continue;
        }

        Identity identity{.station = record[0],
                          .vendorId = doubleWord(record + 2),
                          .deviceCode = doubleWord(record + 4),
                          .simulated = mailbox.abilities().simulator};
        identity.model = modelWithId(identity.vendorId, identity.deviceCode);
        if (identity.model != nullptr) {
            identity.firmware = static_cast<int>(doubleWord(record + 6));
            identity.serial = m3::idString(m3::unpackBytes(record + head, 2 * record[1]));
        }
        identities[identity.station] = identity;
    }
    return identities;
}

} // namespace r7
